/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * Every module that the driver knows. The table charoled_models[], the declarations of the
 * profiles and each bus's match tables are made from this list, so it has no include guard.
 *
 *	CHAROLED_MODEL(name, compatible, profile, columns, rows, other members...)
 *	CHAROLED_I2C_NAME(name, columns, rows)
 *
 * The name is the compatible without its vendor. The second form is an HD44780
 * on the usual backpack, which has no compatible and is bound through new_device.
 */

CHAROLED_MODEL("nhd-0216szw", "newhaven,nhd-0216szw", charoled_ws0010, 16, 2)
CHAROLED_MODEL("nhd-0420dzw", "newhaven,nhd-0420dzw", charoled_ws0010, 20, 4)
CHAROLED_MODEL("ws0010", "winstar,ws0010", charoled_ws0010, 0, 0)

CHAROLED_MODEL("nhd-0216xz", "newhaven,nhd-0216xz", charoled_st7066u, 16, 2)
CHAROLED_MODEL("nhd-0216sz", "newhaven,nhd-0216sz", charoled_splc780d, 16, 2)
CHAROLED_MODEL("st7066u", "sitronix,st7066u", charoled_st7066u, 0, 0)
CHAROLED_MODEL("splc780d", "sunplus,splc780d", charoled_splc780d, 0, 0)
CHAROLED_MODEL("aip31068", "icore,aip31068", charoled_aip31068, 16, 2)

CHAROLED_MODEL("nhd-0216cw", "newhaven,nhd-0216cw", charoled_us2066, 16, 2)
CHAROLED_MODEL("nhd-0220cw", "newhaven,nhd-0220cw", charoled_us2066, 20, 2)
CHAROLED_MODEL("nhd-0420cw", "newhaven,nhd-0420cw", charoled_us2066, 20, 4)
CHAROLED_MODEL("us2066", "wisechip,us2066", charoled_us2066, 16, 2)
CHAROLED_MODEL("ssd1311", "solomon,ssd1311", charoled_us2066, 16, 2)
CHAROLED_MODEL("widehk-1602", "widehk,widehk-1602", charoled_us2066, 16, 2,
	       .only_bus = CHAROLED_BUS_I2C, .supply_on_gpio = true)
CHAROLED_MODEL("widehk-2004", "widehk,widehk-2004", charoled_us2066, 20, 4,
	       .only_bus = CHAROLED_BUS_I2C, .supply_on_gpio = true)

/*
 * Bias, follower ratio and contrast at 3.3 V and at 5 V come from each module's
 * maker. A bare controller has the values of its commonest 16x2 module.
 */
CHAROLED_MODEL("nhd-c0216ciz", "newhaven,nhd-c0216ciz", charoled_st7032, 16, 2,
	       .only_bus = CHAROLED_BUS_I2C, .drive = { { 5, 5, 24 } })
CHAROLED_MODEL("nhd-c0216cz", "newhaven,nhd-c0216cz", charoled_st7032, 16, 2,
	       .only_bus = CHAROLED_BUS_SPI, .drive = { { 5, 5, 32 } })
CHAROLED_MODEL("aqm1602", "zettler,aqm1602", charoled_st7032, 16, 2,
	       .only_bus = CHAROLED_BUS_I2C, .drive = { { 5, 4, 32 }, { 5, 4, 19 } })
CHAROLED_MODEL("st7032", "sitronix,st7032", charoled_st7032, 16, 2,
	       .drive = { { 5, 4, 32 }, { 5, 4, 19 } })
CHAROLED_MODEL("nhd-c0220biz", "newhaven,nhd-c0220biz", charoled_st7036, 20, 2,
	       .only_bus = CHAROLED_BUS_I2C, .drive = { { 5, 5, 32 } })
CHAROLED_MODEL("dogm162", "displayvisions,dogm162", charoled_st7036, 16, 2,
	       .only_bus = CHAROLED_BUS_SPI, .drive = { { 5, 5, 24 }, { 4, 1, 36 } })
CHAROLED_MODEL("dogm163", "displayvisions,dogm163", charoled_st7036, 16, 3,
	       .only_bus = CHAROLED_BUS_SPI, .drive = { { 5, 6, 18 }, { 4, 4, 12 } })
CHAROLED_MODEL("st7036", "sitronix,st7036", charoled_st7036, 16, 2,
	       .drive = { { 5, 5, 24 }, { 4, 1, 36 } })

#ifdef CHAROLED_I2C_NAME
CHAROLED_I2C_NAME("hd44780", 16, 2)
CHAROLED_I2C_NAME("hd44780-8x2", 8, 2)
CHAROLED_I2C_NAME("hd44780-16x2", 16, 2)
CHAROLED_I2C_NAME("hd44780-16x4", 16, 4)
CHAROLED_I2C_NAME("hd44780-20x2", 20, 2)
CHAROLED_I2C_NAME("hd44780-20x4", 20, 4)
CHAROLED_I2C_NAME("hd44780-40x2", 40, 2)
#endif

#undef CHAROLED_MODEL
#undef CHAROLED_I2C_NAME
