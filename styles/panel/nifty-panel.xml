<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-palette.xml"/>

  <style id="nifty-panel-no-shadow">
    <attributes padding="8px" backgroundColor="${THEME.surface}" borderRadius="10" borderWidth="1"
                borderColor="${THEME.text}1a"/>
  </style>
  <style id="nifty-panel" base="nifty-panel-no-shadow">
    <attributes padding="8px,16px,24px,16px" shadowColor="#0009" shadowBlur="20" shadowOffsetY="6"/>
  </style>
  <style id="nifty-panel-red-no-shadow" base="nifty-panel-no-shadow">
    <attributes borderColor="${THEME.danger}aa"/>
  </style>
  <style id="nifty-panel-red" base="nifty-panel">
    <attributes borderColor="${THEME.danger}aa"/>
  </style>
  <style id="nifty-panel-simple">
    <attributes padding="5px" backgroundColor="${THEME.surface}" borderRadius="${THEME.radius}"/>
  </style>
  <style id="nifty-panel-bright" base="nifty-panel-simple">
    <attributes backgroundColor="${THEME.control}"/>
  </style>
</nifty-styles>
