module example.plain {
  requires io.htmlrecords;
}
