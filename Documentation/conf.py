# SPDX-License-Identifier: GPL-2.0-only
"""Sphinx settings for the manual."""

project: str = "charoled"
author: str = "The charoled developers"
html_show_copyright: bool = False
highlight_language: str = "none"
smartquotes: bool = False
