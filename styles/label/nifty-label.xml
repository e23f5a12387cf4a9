<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-palette.xml"/>

  <style id="nifty-label" base="base-font">
    <attributes color="${THEME.text}" autoContrast="true" align="center" textLineHeight="${THEME.controlSize}" textMinHeight="${THEME.controlSize}"/>
  </style>
</nifty-styles>
