<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-radiobutton-style#panel" base="nifty-sunken">
    <attributes childLayout="center" width="${THEME.controlSize}" height="${THEME.controlSize}" borderRadius="${THEME.controlSize}" hideMark="true"/>
  </style>
  <style id="nifty-radiobutton-style#select" base="nifty-lit">
    <attributes width="${THEME.controlSize-12}" height="${THEME.controlSize-12}" borderRadius="${THEME.controlSize}"/>
  </style>
  <style id="nifty-radiobutton-style#label" base="nifty-caption"/>
</nifty-styles>
