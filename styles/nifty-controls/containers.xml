<?xml version="1.0" encoding="UTF-8"?>
<nifty-controls>
  <controlDefinition name="window" style="nifty-window" controller="WindowControl" childRootId="#window-content" title="">
    <panel style="#frame" visibleToMouse="true">
      <panel id="#window-bar" style="#bar" visibleToMouse="true" focusable="true" autoFocus="false"
             accessibleName="$title">
        <text id="#window-title" style="#title" text="$title" childClip="true"/>
        <image id="#window-close-button" style="#close-button" controller="ButtonControl" focusable="true"
               autoFocus="false" accessibleName="${nifty.close}">
          <interact onClick="closeWindow()"/>
        </image>
      </panel>
      <panel id="#window-content" style="#content"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="tabGroup" style="nifty-tabs" controller="TabGroupControl" childRootId="#tab-content-panel">
    <panel childLayout="vertical">
      <panel id="#tab-button-panel" style="#button-panel #tab-button-panel" controller="TabListControl"
             childLayout="horizontal" width="100%"/>
      <panel id="#tab-content-panel" style="#panel" childLayout="center"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="tab" style="nifty-tab" controller="TabControl" childRootId="#tab-panel">
    <panel id="#tab-panel" style="#panel" childLayout="center" width="100%"/>
  </controlDefinition>

  <controlDefinition name="draggable" controller="DraggableControl" childRootId="#draggableContent"
                     roleDescription="${nifty.draggable}" focusColor="${THEME.accent}">
    <panel id="#draggableContent" visibleToMouse="true" focusable="true">
      <effect>
        <onFocus name="restyle" borderWidth="2" borderColor="$focusColor"/>
      </effect>
    </panel>
  </controlDefinition>

  <controlDefinition name="droppable" controller="DroppableControl" childRootId="#droppableContent">
    <panel childLayout="absolute" visibleToMouse="true">
      <panel id="#highlight" style="nifty-drop-highlight" x="0" y="0" width="100%" height="100%" visible="false"/>
      <panel id="#droppableContent" childLayout="center" x="0" y="0" width="100%" height="100%"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="niftyMenu" style="nifty-menu" controller="MenuControl">
    <panel style="#panel" childLayout="vertical" childClip="true" visibleToMouse="true"/>
  </controlDefinition>

  <controlDefinition name="niftyMenuItem" style="nifty-menu-item" controller="MenuItemControl" menuText="">
    <panel style="#panel" focusable="true">
      <effect>
        <onHover name="focus"/>
      </effect>
      <image id="#icon" style="#icon" filename="$menuIcon"/>
      <text id="#text" style="#text" text="$menuText" childClip="true"/>
    </panel>
  </controlDefinition>

  <controlDefinition name="niftyMenuItemSeparator" style="nifty-menu-item-separator">
    <panel style="#panel"/>
  </controlDefinition>

  <popup id="niftyPopupMenu" childLayout="absolute-inside" controller="PopupMenuControl">
    <interact onClick="closePopup()" onSecondaryClick="closePopup()" onTertiaryClick="closePopup()"
              onCancel="closePopup()"/>
    <control id="#menu" name="niftyMenu"/>
  </popup>

  <controlDefinition name="nifty-messagebox" style="nifty-messagebox" controller="MessageBox" message="" heading=""
                     buttonCaption="${nifty.ok}">
    <panel style="#panel" visibleToMouse="true">
      <panel style="#content">
        <image id="#icon" style="#icon"/>
        <panel id="#texts" style="#texts">
          <text id="#heading" style="#heading" text="$heading"/>
          <text id="#message" style="#message" text="$message"/>
        </panel>
      </panel>
      <panel id="#buttons" style="#buttons"/>
    </panel>
  </controlDefinition>

  <popup id="niftyPopupMessageBox" style="nifty-backdrop" childLayout="center">
    <control id="#messagebox" name="nifty-messagebox" style="nifty-messagebox-popup"/>
  </popup>
</nifty-controls>
