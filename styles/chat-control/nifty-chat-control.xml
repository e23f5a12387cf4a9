<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="button/nifty-button.xml"/>
  <useStyles filename="textfield/nifty-textfield.xml"/>
  <useStyles filename="scrollbar/nifty-scrollbar-style.xml"/>

  <style id="nifty-chat#mainPanel"/>
  <style id="nifty-chat-listbox" base="nifty-well"/>
  <style id="nifty-chat-listbox#icon">
    <attributes width="$chatLineIconWidth" height="$chatLineIconHeight" valign="center" inset="3px"/>
  </style>
  <style id="nifty-chat-listbox#text" base="base-font">
    <attributes width="*" valign="center" color="${THEME.text}" textHAlign="left" textIndent="7"/>
  </style>
</nifty-styles>
