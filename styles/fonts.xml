<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-palette.xml"/>

  <style id="base-font">
    <attributes font="aurulent-sans-16.fnt"/>
  </style>
  <style id="button-font" base="base-font"/>
  <style id="tab-font" base="base-font"/>
</nifty-styles>
