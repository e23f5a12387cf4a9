<?xml version="1.0" encoding="UTF-8"?>
<!-- Colours are #rrggbb, so that a style can append an alpha: ${THEME.accent}40. -->
<nifty-styles>
  <themeValue id="surface" value="#1b1e26"/>
  <themeValue id="field" value="#111318"/>
  <themeValue id="control" value="#2c313d"/>
  <themeValue id="hover" value="#3b4252"/>
  <themeValue id="text" value="#eef1f6"/>
  <themeValue id="muted" value="#a3abbb"/>
  <themeValue id="accent" value="#6ea8ff"/>
  <themeValue id="warning" value="#ffc861"/>
  <themeValue id="danger" value="#ff8585"/>
  <themeValue id="radius" value="5"/>
  <themeValue id="panelRadius" value="9"/>
</nifty-styles>
