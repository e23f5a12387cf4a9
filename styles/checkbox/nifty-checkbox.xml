<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-checkbox-style#panel" base="nifty-sunken">
    <attributes childLayout="center" width="23px" height="23px"/>
  </style>
  <style id="nifty-checkbox-style#select">
    <attributes filename="nifty-icons/check.svg" color="${THEME.accent}"/>
  </style>
</nifty-styles>
