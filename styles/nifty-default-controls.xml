<?xml version="1.0" encoding="UTF-8"?>
<nifty-controls>
  <useControls filename="nifty-controls/basic.xml"/>
  <useControls filename="nifty-controls/containers.xml"/>
  <useControls filename="nifty-controls/scrolling.xml"/>
  <useControls filename="nifty-controls/text.xml"/>
</nifty-controls>
