<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-checkbox-style#panel" base="nifty-sunken">
    <attributes childLayout="center" width="${THEME.controlSize}" height="${THEME.controlSize}"/>
  </style>
  <style id="nifty-checkbox-style#select">
    <attributes width="${THEME.controlSize-8}" height="${THEME.controlSize-8}" filename="nifty-icons/check.svg" color="${THEME.accent}"/>
  </style>
  <style id="nifty-checkbox-style#label" base="nifty-caption"/>
</nifty-styles>
