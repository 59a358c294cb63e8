<site xmlns="http://maven.apache.org/SITE/2.0.0">
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.0.0-M9</version>
  </skin>
  <body>
    <head><![CDATA[<script type="module" src="/site-search/dialog.js"></script>]]></head>
    <menu ref="modules" inherit="top"/>
  </body>
</site>
