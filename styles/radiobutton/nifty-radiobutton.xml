<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-radiobutton-style#panel" base="nifty-sunken">
    <attributes childLayout="center" width="23px" height="23px" borderRadius="12" hideMark="true"/>
  </style>
  <style id="nifty-radiobutton-style#select" base="nifty-lit">
    <attributes width="11px" height="11px" borderRadius="6"/>
  </style>
</nifty-styles>
