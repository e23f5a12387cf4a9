<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-palette.xml"/>

  <style id="nifty-default-hint#panel">
    <attributes childLayout="center" padding="5px,9px" backgroundColor="${THEME.control}" borderRadius="${THEME.radius}"
                borderWidth="1" borderColor="${THEME.text}24" shadowColor="#0008" shadowBlur="8" shadowOffsetY="2"/>
  </style>
  <style id="nifty-default-hint#text" base="base-font">
    <attributes color="${THEME.text}" textHAlign="left"/>
  </style>
</nifty-styles>
