<panel style="card">
  <text style="heading" text="Reactor at ${BIND.power}%"/>
  <control name="progressBar" value="${BIND.power}"
           marginTop="12"/>
  <control id="power" name="horizontalSlider"
           value="${BIND.power}" marginTop="18"/>
  <control name="horizontalSlider" value="${BIND.power}"
           enabled="false" marginTop="8"/>
  <control id="offset" name="horizontalScrollbar"
           value="${BIND.power}" worldMax="140"
           worldPageSize="40" marginTop="8"/>
  <panel style="row" height="180">
    <panel/>
    <control id="bass" name="verticalSlider" initial="30"/>
    <panel/>
    <control id="mid" name="verticalSlider" initial="60"/>
    <panel/>
    <control id="treble" name="verticalSlider" initial="45"/>
    <panel/>
    <control id="depth" name="verticalScrollbar"
             worldMax="100" worldPageSize="35"/>
    <panel/>
  </panel>
</panel>
