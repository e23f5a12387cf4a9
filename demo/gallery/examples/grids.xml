<panel style="card">
  <text style="heading" text="Bag"/>
  <control id="bag" name="listBox" items="${= bag.slots}"
           columns="auto" height="180" marginTop="8"
           horizontal="off" selectionMode="Disabled">
    <control id="slot-${= item.number}" name="droppable"
             style="cell">
      <interact onDrop="swap(${= PAYLOAD}, ${= item})"/>
      <if test="${= item.gear}">
        <control name="draggable" payload="${= item}"
                 style="item" width="45" height="45"
                 accessibleName="${= item.gear.name}">
          <image filename="${= item.gear.icon}"
                 width="40" height="40"/>
          <tooltip>
            <text style="heading" text="${= item.gear.name}"/>
            <text style="name" text="Power ${= item.gear.power}"/>
          </tooltip>
        </control>
      </if>
    </control>
  </control>

  <text style="heading" text="Log" marginTop="16"/>
  <control id="history" name="listBox" items="${= bag.log}"
           rowHeight="auto" height="120" marginTop="8"
           horizontal="off" selectionMode="Disabled">
    <panel childLayout="vertical" width="100%" padding="4,8">
      <text style="prose" text="${= item}" margin="0"/>
    </panel>
  </control>
</panel>
