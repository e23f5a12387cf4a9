<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-menu#panel" base="nifty-floating">
    <attributes width="150px" padding="4px" borderRadius="${THEME.radius}"/>
  </style>
  <style id="nifty-menu-item#panel">
    <attributes childLayout="horizontal" height="${THEME.controlSize+3}" padding="0px,4px" borderRadius="${THEME.radius}"/>
    <effect>
      <onFocus name="restyle" backgroundColor="${THEME.accent}38"/>
      <onDisabled name="fade" start="#6" end="#6"/>
    </effect>
  </style>
  <style id="nifty-menu-item#icon">
    <attributes width="22px" height="22px" inset="3px" valign="center"/>
  </style>
  <style id="nifty-menu-item#text" base="base-font">
    <attributes color="${THEME.text}" width="*" height="100%" marginLeft="4px" textHAlign="left"/>
  </style>
  <style id="nifty-menu-item-separator#panel">
    <attributes height="1px" margin="4px,0px" backgroundColor="${THEME.text}1f"/>
  </style>
</nifty-styles>
