<nifty>
  <useStyles filename="nifty-default-styles.xml"/>
  <useControls filename="nifty-default-controls.xml"/>
  <themeValue id="gold" value="#f2c57c"/>

  <!-- The controller: { gold, wares, bag, buy(ware), sell(ware), earn(gold) }
       A ware: { name, about, color, price, owned } -->
  <screen id="start" controller="demo">
    <layer childLayout="center">
      <panel style="nifty-panel" childLayout="flex" flexDirection="column"
             width="440" padding="20" gap="6">
        <panel childLayout="flex" alignItems="center" gap="12" marginBottom="8">
          <text text="Night market" font="Inter-SemiBold.woff2#size=24"
                width="*" textHAlign="left"/>
          <text id="gold" text="${= number(gold)} gold"
                font="Inter-SemiBold.woff2#size=17" color="${THEME.gold}">
            <effect>
              <onChange value="${= gold}" name="textSize"
                        startSize="1.3" endSize="1" length="200"/>
            </effect>
          </text>
          <control id="earn" name="button" label="+250" width="64" height="30">
            <interact onClick="earn(${= 250})"/>
          </control>
        </panel>

        <repeat each="${= wares}" as="ware" key="name">
          <panel style="row" transition="backgroundColor 150, borderColor 150">
            <when test="${= SELF.hovered}" backgroundColor="${= ware.color}1f"
                  borderColor="${= ware.color}99"/>
            <text style="badge" text="${= ware.name[0]}" color="${= ware.color}"
                  backgroundColor="${= ware.color}29"/>
            <panel childLayout="vertical" width="*">
              <text text="${= ware.name}" font="Inter-SemiBold.woff2#size=15"/>
              <text text="${= ware.about}" color="${THEME.muted}"/>
            </panel>
            <text text="${= number(ware.price)}"
                  color="${= gold ge ware.price ? THEME.gold : THEME.danger}"/>
            <control name="button" label="Buy" width="64" height="30"
                     enabled="${= gold ge ware.price}">
              <interact onClick="buy(${= ware})"/>
            </control>
          </panel>
        </repeat>

        <text text="Your bag" font="Inter-SemiBold.woff2#size=15"
              textHAlign="left" marginTop="10"/>
        <panel id="bag" childLayout="flex" flexWrap="wrap" minHeight="28" gap="6">
          <if test="${= bag.length == 0}">
            <text text="Empty. Buy something, then click it here to sell it."
                  color="${THEME.muted}"/>
          </if>
          <else>
            <repeat each="${= bag}" as="ware" key="name">
              <panel style="chip" backgroundColor="${= ware.color}29">
                <interact onClick="sell(${= ware})"/>
                <text text="${= ware.name} ×${= ware.owned}"
                      font="Inter-SemiBold.woff2#size=13" color="${= ware.color}"/>
              </panel>
            </repeat>
          </else>
        </panel>
      </panel>
    </layer>
  </screen>

  <style id="row">
    <attributes childLayout="flex" alignItems="center" height="56" gap="12"
                padding="0,10" borderRadius="8" borderWidth="1"
                backgroundColor="${THEME.field}" borderColor="${THEME.field}"/>
  </style>
  <style id="badge">
    <attributes font="Inter-SemiBold.woff2#size=17" width="36" height="36"
                borderRadius="18"/>
  </style>
  <style id="chip">
    <attributes childLayout="flex" alignItems="center" height="28" padding="0,10"
                borderRadius="14"/>
  </style>
</nifty>
