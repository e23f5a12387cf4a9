<panel style="card">
  <text style="heading" text="New expedition"/>
  <panel style="row">
    <text style="name" text="Pilot"/>
    <control id="pilot" name="textfield" text="${BIND.pilot}"/>
  </panel>
  <panel style="row">
    <text style="name" text="Sector"/>
    <control id="sector" name="dropDown"
             items="Orion Spur, Perseus Arm, The Core"/>
  </panel>
  <panel style="row">
    <text style="name" text="Emblem"/>
    <control id="emblem" name="imageSelect" width="*"
             imageWidth="48" imageHeight="48"
             imageList="icons/shield.svg, icons/gem.svg"/>
  </panel>
  <panel style="row">
    <text style="name" text="Fuel ${BIND.fuel}%"/>
    <control id="fuel" name="horizontalSlider"
             value="${BIND.fuel}" buttonStepSize="5"/>
  </panel>
  <panel style="row">
    <text style="name" text="Crew"/>
    <control id="crew" name="radioButtonGroup"/>
    <control id="solo" name="radioButton" group="crew"/>
    <text style="body" text="Solo"/>
    <control id="co-op" name="radioButton" group="crew"/>
    <text style="body" text="Co-op"/>
  </panel>
  <panel style="row">
    <text style="name" text="Autosave"/>
    <control id="autosave" name="checkbox" checked="true"/>
  </panel>
  <panel style="row" height="32" marginTop="24">
    <control id="refuel" name="button" label="Refuel"
             width="*" height="32">
      <interact onClick="refuel()"/>
    </control>
    <panel width="10"/>
    <control id="apply" name="button" label="Launch"
             style="primary" width="*" height="32">
      <interact onClick="launch()"/>
    </control>
  </panel>
</panel>
