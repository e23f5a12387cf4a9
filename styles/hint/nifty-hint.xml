<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-default-hint#panel" base="nifty-floating">
    <attributes childLayout="center" padding="5px,9px" backgroundColor="${THEME.control}" borderRadius="${THEME.radius}"
                shadowBlur="10"/>
  </style>
  <style id="nifty-default-hint#text" base="base-font">
    <attributes color="${THEME.text}" textHAlign="left"/>
  </style>
  <style id="nifty-tooltip" base="nifty-default-hint#panel">
    <attributes childLayout="vertical"/>
  </style>
</nifty-styles>
