<nifty>
  <!-- Point at the menu. Restart plays the start effects again. -->
  <screen id="start">
    <layer childLayout="center">
      <effect>
        <onActive name="gradient">
          <value offset="0%" color="#0b0b22"/>
          <value offset="65%" color="#27134a"/>
          <value offset="100%" color="#5b1d5c"/>
        </onActive>
      </effect>
      <control name="ring" width="440" height="440" from="0" to="90"/>
      <control name="ring" width="440" height="440" from="45" to="-45"/>
    </layer>

    <layer childLayout="center">
      <panel childLayout="vertical" width="260">
        <text text="STARFALL" font="Inter-SemiBold.woff2#size=46"
              align="center" marginBottom="22">
          <effect>
            <onStartScreen name="scale" start="0.4" length="700"
                           easing="backOut"/>
            <onActive name="colorPulsate" period="2600"
                      startColor="#fff" endColor="#ff9ed8"/>
          </effect>
        </text>
        <control name="entry" label="New game" delay="200"/>
        <control name="entry" label="Continue" delay="300"/>
        <control name="entry" label="Options" delay="400"/>
      </panel>
    </layer>
  </screen>

  <controlDefinition name="entry">
    <panel childLayout="center" width="100%" height="46" marginTop="12"
           focusable="true" backgroundColor="#1c1340" borderRadius="23"
           borderWidth="1" borderColor="#ffffff30">
      <text text="$label" font="Inter-SemiBold.woff2#size=16"/>
      <effect>
        <onStartScreen name="fade" startDelay="$delay" length="400"/>
        <onStartScreen name="move" mode="fromOffset" offsetY="40"
                       startDelay="$delay" length="500" easing="backOut"/>
        <onHover name="scale" end="1.06" length="160" easing="backOut"/>
        <onHover name="restyle" backgroundColor="#a82c7c" length="160"/>
        <onFocus name="restyle" borderColor="#ff9ed8"
                 shadowColor="#ff5cc888" shadowBlur="18"/>
        <onClick name="shake" global="false" distance="5" length="250"/>
      </effect>
    </panel>
  </controlDefinition>

  <controlDefinition name="ring">
    <panel borderWidth="1" borderColor="#c9a4ff55" borderRadius="130">
      <effect>
        <onStartScreen name="rotate" start="$from" end="$to" length="900"
                       easing="easeOut" neverStopRendering="true"/>
      </effect>
    </panel>
  </controlDefinition>
</nifty>
