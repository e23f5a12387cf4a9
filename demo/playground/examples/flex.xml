<nifty>
  <useStyles filename="nifty-default-styles.xml"/>

  <!-- The cards wrap and grow. Open the inspector to narrow the screen. -->
  <screen id="start">
    <layer childLayout="flex" flexDirection="column" justifyContent="center"
           padding="32" gap="20">
      <panel childLayout="flex" justifyContent="space-between" alignItems="center">
        <text text="Shipyard" font="Inter-SemiBold.woff2#size=26"/>
        <text text="2,480 credits" color="#f2c57c"/>
      </panel>

      <panel childLayout="flex" flexWrap="wrap" gap="14">
        <control name="card" title="Ion drive" tint="#6ea8ff" price="900"
                 about="Crosses the arena in half the time."/>
        <control name="card" title="Twin cannon" tint="#ff8585" price="1,200"
                 about="Two streams of fire, slightly apart."/>
        <control name="card" title="Deflector" tint="#7fd69a" price="750"
                 about="Takes one hit, then slowly recharges."/>
        <control name="card" title="Gravity well" tint="#c9a4ff" price="2,100"
                 about="Pulls everything nearby into one spot, debris included."/>
        <control name="card" title="Magnet" tint="#f2c57c" price="400"
                 about="Pick-ups come to you."/>
      </panel>
    </layer>
  </screen>

  <controlDefinition name="card">
    <panel style="nifty-panel-no-shadow" childLayout="flex" flexDirection="column"
           flexBasis="180" flexGrow="1" padding="18" gap="8">
      <panel childLayout="flex" alignItems="center" gap="10">
        <panel width="10" height="10" borderRadius="5"
               backgroundColor="$tint" shadowColor="$tint"/>
        <text text="$title" font="Inter-SemiBold.woff2#size=15"/>
      </panel>
      <text text="$about" wrap="true" flexGrow="1" color="${THEME.muted}"
            textHAlign="left" textVAlign="top"/>
      <text text="$(price) cr" color="$tint" textHAlign="left" marginTop="8"/>
      <effect>
        <onHover name="restyle" borderColor="$tint" length="120"/>
      </effect>
    </panel>
  </controlDefinition>
</nifty>
