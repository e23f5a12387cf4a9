<panel style="card">
  <text style="heading" text="Equipment"/>
  <panel style="row">
    <control id="hand" name="droppable" style="slot"/>
    <text style="body" text="A filter keeps this for the sword"
          margin="0"/>
  </panel>

  <text style="heading" text="Backpack" marginTop="24"/>
  <panel style="row">
    <repeat each="${BIND.items}" as="item">
      <control id="${BIND.item}-slot" name="droppable"
               style="slot">
        <control id="${BIND.item}" name="draggable" style="item"
                 accessibleName="${BIND.item}">
          <image filename="icons/${BIND.item}.svg"/>
        </control>
      </control>
    </repeat>
  </panel>
  <panel style="row" marginTop="12">
    <repeat each="${BIND.spareSlots}" as="spare">
      <control id="${BIND.spare}-slot" name="droppable"
               style="slot"/>
    </repeat>
  </panel>
</panel>
