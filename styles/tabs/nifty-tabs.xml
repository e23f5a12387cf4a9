<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-tabs" base="nifty-surface">
    <attributes borderRadius="${THEME.radius}"/>
  </style>
  <style id="nifty-tabs#button-panel">
    <effect>
      <onActive name="border" color="${THEME.text}1f" border="0,0,1,0" inset="0,1,1,1"/>
    </effect>
  </style>
  <style id="nifty-tabs#panel">
    <attributes width="100%" padding="8px,16px,24px,16px"/>
  </style>
  <style id="nifty-tab"/>
  <style id="nifty-tab-button#panel" base="nifty-flat">
    <attributes childLayout="center" width="100px" height="${THEME.controlSize}" padding="0px,7px"/>
  </style>
  <style id="nifty-tab-button#text" base="tab-font">
    <attributes color="${THEME.muted}"/>
  </style>
  <style id="nifty-tab-button-active#panel" base="nifty-tab-button#panel">
    <effect>
      <onActive name="border" post="true" color="${THEME.accent}" border="0,0,2,0" inset="0,4,2,4"/>
    </effect>
  </style>
  <style id="nifty-tab-button-active#text" base="tab-font">
    <attributes color="${THEME.text}"/>
  </style>
</nifty-styles>
