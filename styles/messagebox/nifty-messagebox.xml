<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-states.xml"/>

  <style id="nifty-backdrop">
    <attributes backgroundColor="${THEME.field}b3"/>
  </style>
  <style id="nifty-messagebox#panel" base="nifty-floating">
    <attributes childLayout="vertical" width="500px" height="250px" padding="20px"/>
  </style>
  <style id="nifty-messagebox#content">
    <attributes childLayout="horizontal" width="100%" height="*"/>
  </style>
  <style id="nifty-messagebox#icon">
    <attributes width="32px" height="32px"/>
  </style>
  <style id="nifty-messagebox#info" base="nifty-messagebox#icon">
    <attributes filename="nifty-icons/info.svg" color="${THEME.accent}"/>
  </style>
  <style id="nifty-messagebox#warning" base="nifty-messagebox#icon">
    <attributes filename="nifty-icons/warning.svg" color="${THEME.warning}"/>
  </style>
  <style id="nifty-messagebox#error" base="nifty-messagebox#icon">
    <attributes filename="nifty-icons/error.svg" color="${THEME.danger}"/>
  </style>
  <style id="nifty-messagebox#custom">
    <attributes width="0px" height="0px"/>
  </style>
  <style id="nifty-messagebox#texts">
    <attributes childLayout="vertical" width="*" padding="4px,0px,0px,14px"/>
  </style>
  <style id="nifty-messagebox#heading">
    <attributes font="Inter-SemiBold.woff2#size=15&amp;lineHeight=24" color="${THEME.text}" textHAlign="left"/>
  </style>
  <style id="nifty-messagebox#message">
    <attributes font="Inter.woff2#size=13&amp;lineHeight=20" color="${THEME.text}" width="*" wrap="true" textHAlign="left"/>
  </style>
  <style id="nifty-messagebox#buttons">
    <attributes childLayout="horizontal" width="100%" height="${THEME.controlSize}"/>
  </style>
  <style id="nifty-messagebox#gap">
    <attributes width="8px"/>
  </style>

  <!-- In its popup, the box is as high as its text, and fits a phone. -->
  <style id="nifty-messagebox-popup" base="nifty-messagebox"/>
  <style id="nifty-messagebox-popup#panel" base="nifty-messagebox#panel">
    <attributes width="350px" maxWidth="100%" height=""/>
  </style>
  <style id="nifty-messagebox-popup#content" base="nifty-messagebox#content">
    <attributes height="" paddingBottom="20px"/>
  </style>
</nifty-styles>
