<nifty>
  <useStyles filename="nifty-default-styles.xml"/>
  <useControls filename="nifty-default-controls.xml"/>

  <screen id="start" controller="test">
    <layer childLayout="flex" gap="12" padding="12" alignItems="flex-start" backgroundColor="#101218">
      <panel childLayout="flex" flexDirection="column" gap="8" width="230">
        <control name="label" text="A label as wide as its text"/>
        <control id="play" name="button" label="Play"><interact onClick="hit(play)" onSecondaryClick="hit(menu)"/></control>
        <control id="sound" name="checkbox"/>
        <control id="level" name="radioButtonGroup"/>
        <control id="easy" name="radioButton" group="level"/>
        <control id="hard" name="radioButton" group="level"/>
        <control id="name" name="textfield" text="Wavy AVATAR fjord"/>
        <control id="notes" name="textArea" height="80"/>
        <control id="quality" name="dropDown" items="Low, Medium, High"/>
        <control id="volume" name="horizontalSlider" min="0" max="100" stepSize="10" initial="0"/>
        <control name="horizontalScrollbar"/>
        <control name="progressBar" value="0.4"/>
        <control name="imageSelect" width="90" imageWidth="40" imageHeight="40" imageList="nifty-icons/info.svg"/>
      </panel>
      <panel childLayout="flex" flexDirection="column" gap="8" width="230">
        <control id="fruit" name="listBox" displayItems="3" items="Apple, Banana, Cherry, Date, Elderberry"/>
        <control name="treeBox"/>
        <control id="scroll" name="scrollPanel" height="100" horizontal="false">
          <panel id="content" width="200" height="900" backgroundColor="#f00"/>
        </control>
        <control id="tabs" name="tabGroup" height="80">
          <control name="tab" caption="Video"/>
          <control name="tab" caption="Sound"/>
        </control>
        <panel childLayout="grid" gridTemplateColumns="repeat(4, 1fr)" gap="8" height="80">
          <control name="verticalSlider" height="80"/>
          <control name="verticalScrollbar" height="80"/>
          <control name="droppable" height="50">
            <control id="gem" name="draggable" width="30" height="30" backgroundColor="#6ea8ff"/>
          </control>
          <control id="hand" name="droppable" height="50"/>
        </panel>
      </panel>
      <panel childLayout="flex" flexDirection="column" gap="8" width="270">
        <text wrap="true" text="The quick brown fox jumps over the lazy dog, and then AVOIDS To wait for the office's waffles while five boxing wizards jump quickly."/>
        <text wrap="true" font="Inter-SemiBold.woff2#size=21" text="Sphinx of black quartz, judge my vow: über 1,024 naïve façades."/>
        <control name="nifty-console" lines="3"/>
        <control name="nifty-chat" lines="3"/>
        <control name="window" title="Bag" width="200" height="70"/>
      </panel>
    </layer>
  </screen>
</nifty>
