<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-button#panel" base="nifty-raised">
    <attributes childLayout="center" width="100px" height="${THEME.controlSize}" padding="0px,7px"/>
  </style>
  <style id="nifty-button#text" base="button-font">
    <attributes color="${THEME.text}"/>
  </style>
</nifty-styles>
