<?xml version="1.0" encoding="UTF-8"?>
<nifty>
  <useStyles filename="nifty-default-styles.xml"/>
  <useControls filename="nifty-default-controls.xml"/>

  <screen id="start">
    <layer childLayout="vertical">
      <control name="label" text="Options"/>
      <control name="button" id="quit" label="Quit"/>
      <control name="checkbox"/>
      <control name="radioButtonGroup" id="level"/>
      <control name="radioButton" group="level"/>
      <control name="textfield"/>
      <control name="textArea" height="40px"/>
      <control name="dropDown"/>
      <control name="listBox"/>
      <control name="treeBox"/>
      <control name="horizontalSlider"/>
      <control name="verticalSlider" height="80px"/>
      <control name="horizontalScrollbar"/>
      <control name="verticalScrollbar" height="80px"/>
      <control name="progressBar"/>
      <control name="imageSelect" imageWidth="20px" imageHeight="20px"/>
      <control name="scrollPanel" height="80px">
        <panel width="900px" height="200px"/>
      </control>
      <control name="tabGroup" height="80px">
        <control name="tab" caption="Sound"/>
      </control>
    </layer>
    <layer childLayout="horizontal">
      <control name="nifty-console" width="50%"/>
      <control name="nifty-chat" width="50%"/>
    </layer>
    <layer childLayout="absolute">
      <control name="window" title="Bag" x="0" y="0" width="200px" height="100px">
        <control name="droppable" width="40px" height="40px">
          <control name="draggable" width="30px" height="30px"/>
        </control>
      </control>
    </layer>
  </screen>
</nifty>
