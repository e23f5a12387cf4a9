<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-panel-no-shadow" base="nifty-surface">
    <attributes padding="8px"/>
  </style>
  <style id="nifty-panel" base="nifty-floating">
    <attributes padding="8px,16px,24px,16px"/>
  </style>
  <style id="nifty-panel-red-no-shadow" base="nifty-panel-no-shadow">
    <attributes borderColor="${THEME.danger}aa"/>
  </style>
  <style id="nifty-panel-red" base="nifty-panel">
    <attributes borderColor="${THEME.danger}aa" shadowColor="${THEME.danger}40"/>
  </style>
  <style id="nifty-panel-simple" base="nifty-surface">
    <attributes padding="5px" borderRadius="${THEME.radius}"/>
  </style>
  <style id="nifty-panel-bright" base="nifty-panel-simple">
    <attributes backgroundColor="${THEME.control}"/>
  </style>
</nifty-styles>
