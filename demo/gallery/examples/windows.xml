<panel childLayout="absolute-inside" width="100%" height="100%">
  <control id="ship" name="window" title="Ship" x="6%" y="50"
           width="290" height="200" closeable="false">
    <control id="systems" name="tabGroup" height="100%">
      <control name="tab" caption="Hull" height="110">
        <control name="progressBar" value="72"/>
      </control>
      <control name="tab" caption="Cargo" height="110">
        <control id="show-map" name="button" label="Open map">
          <interact onClick="openMap()"/>
        </control>
      </control>
    </control>
  </control>

  <control id="map" name="window" title="Map" x="42%" y="220"
           width="190" height="160" hideOnClose="true"
           visible="${BIND.isMapOpen}">
    <image filename="icons/map.svg" width="96" height="96"/>
  </control>
</panel>
