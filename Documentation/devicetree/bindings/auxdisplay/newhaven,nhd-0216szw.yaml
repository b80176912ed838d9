# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/newhaven,nhd-0216szw.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character OLED and LCD modules with a WS0010, ST7066U or SPLC780D

maintainers:
  - The charoled developers <maintainers@users.noreply.charoled.example>

description:
  Character displays with the HD44780's instruction set. All have a 6800 bus of
  4 or 8 bits, which may hang on any GPIO controller, an I2C expander included.
  Solder jumpers switch the OLEDs to an 8080 bus or to a serial bus; on the
  serial bus the node is a child of an SPI controller. Properties shared with
  hit,hd44780 have the same names.

properties:
  compatible:
    enum:
      - newhaven,nhd-0216sz   # LCD, SPLC780D, 16x2
      - newhaven,nhd-0216szw  # OLED, WS0010 type, 16x2
      - newhaven,nhd-0216xz   # LCD, ST7066U, 16x2
      - newhaven,nhd-0420dzw  # OLED, WS0010 type, 20x4
      - sitronix,st7066u
      - sunplus,splc780d
      - winstar,ws0010

  reg:
    maxItems: 1

  spi-max-frequency:
    description: The clock never exceeds the module's limit of 3.33 MHz.

  spi-cpha: true
  spi-cpol: true

  data-gpios:
    description: DB4 to DB7 for a 4-bit bus, or DB0 to DB7 for an 8-bit bus.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: Register select.
    maxItems: 1

  enable-gpios:
    description: E, the strobe of the 6800 bus.
    maxItems: 1

  rw-gpios:
    description: R/W of the 6800 bus, unless it is tied low.
    maxItems: 1

  wr-gpios:
    description: /WR of the 8080 bus. Must be flagged active low.
    maxItems: 1

  rd-gpios:
    description:
      /RD of the 8080 bus, unless it is tied high. Must be flagged active low.
    maxItems: 1

  read-back:
    description:
      The module may be read. R/W, /RD or SDO is wired, and the host's pins
      withstand the level that the module drives, which is its supply voltage.
    type: boolean

  backlight-gpios:
    description: The backlight's switch.
    maxItems: 1

  backlight:
    description: The backlight device.
    $ref: /schemas/types.yaml#/definitions/phandle

  vdd-supply:
    description:
      The module's supply. There is no reset pin, so cutting the supply is the
      only certain reset.

  display-width-chars:
    description: Columns. Overrides the width of a Newhaven module.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  display-height-chars:
    description: Rows. Overrides the height of a Newhaven module.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      The display RAM address at which row 3 starts; row 4 starts 0x40 later.
      Defaults to the width. Has no meaning with one or two rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  split-line:
    description:
      The only row is wired as two, and its right half starts at address 0x40.
    type: boolean

  font-table:
    description:
      On an LCD the character ROM that it was made with, a00 by default. On an
      OLED the table to start with, auto by default.
    $ref: /schemas/types.yaml#/definitions/string

  instruction-time-us:
    description:
      The time that this module takes for an ordinary instruction, where that
      differs from its datasheet's.
    minimum: 1
    maximum: 10000

required:
  - compatible

dependencies:
  rw-gpios: [ enable-gpios ]
  rd-gpios: [ wr-gpios ]
  split-line: [ display-height-chars ]

allOf:
  - if:
      required:
        - reg
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        data-gpios: false
        rs-gpios: false
        enable-gpios: false
        wr-gpios: false
    else:
      properties:
        spi-max-frequency: false
        spi-cpha: false
        spi-cpol: false
      required:
        - data-gpios
        - rs-gpios
      oneOf:
        - required:
            - enable-gpios
        - required:
            - wr-gpios

  - if:
      required:
        - read-back
    then:
      anyOf:
        - required:
            - reg
        - required:
            - rw-gpios
        - required:
            - rd-gpios

  - if:
      properties:
        compatible:
          contains:
            enum:
              - newhaven,nhd-0216szw
              - newhaven,nhd-0420dzw
              - winstar,ws0010
    then:
      properties:
        font-table:
          enum:
            - auto
            - english-japanese
            - western-european-1
            - english-russian
            - western-european-2
    else:
      properties:
        reg: false
        wr-gpios: false
        font-table:
          enum:
            - a00
            - a02

  - if:
      properties:
        compatible:
          contains:
            enum:
              - sitronix,st7066u
              - sunplus,splc780d
              - winstar,ws0010
    then:
      required:
        - display-width-chars
        - display-height-chars

  # Above two rows, each line of display RAM is shared by two of them.
  - if:
      properties:
        display-height-chars:
          minimum: 3
      anyOf:
        - required:
            - display-height-chars
        - properties:
            compatible:
              contains:
                const: newhaven,nhd-0420dzw
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      required:
        - split-line
    then:
      properties:
        display-height-chars:
          const: 1

  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "newhaven,nhd-0216xz";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        backlight = <&backlight>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "winstar,ws0010";
        display-width-chars = <20>;
        display-height-chars = <2>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 21 GPIO_ACTIVE_LOW>;
        rd-gpios = <&gpio 16 GPIO_ACTIVE_LOW>;
        read-back;
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "newhaven,nhd-0420dzw";
            reg = <0>;
            spi-max-frequency = <1000000>;
            font-table = "english-russian";
            vdd-supply = <&display_5v>;
        };
    };
