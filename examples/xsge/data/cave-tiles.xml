<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="cave" tilewidth="16" tileheight="16" tilecount="8" columns="8">
 <image source="cave.png" width="128" height="16"/>
 <tile id="0" type="Rock"/>
 <tile id="1" type="Rise"/>
 <tile id="2" type="Fall"/>
 <tile id="3" type="Rock"/>
 <tile id="4" type="Plank"/>
</tileset>
