<?xml version="1.0" encoding="UTF-8"?>
<nifty-styles>
  <useStyles filename="nifty-default-styles.xml"/>

  <themeValue id="surface" value="#0a0a1f"/>
  <themeValue id="field" value="#04040f"/>
  <themeValue id="control" value="#0d1433"/>
  <themeValue id="hover" value="#16275a"/>
  <themeValue id="text" value="#e6fbff"/>
  <themeValue id="muted" value="#8fb0d9"/>
  <themeValue id="accent" value="#2ee6ff"/>
  <themeValue id="danger" value="#ff5cc8"/>
  <themeValue id="radius" value="2"/>
</nifty-styles>
