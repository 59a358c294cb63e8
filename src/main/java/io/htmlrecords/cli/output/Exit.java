package io.htmlrecords.cli.output;

/** The exit codes. */
public final class Exit {
  public static final int DONE = 0;
  public static final int FAILED = 1;
  public static final int USAGE = 2;

  private Exit() {}
}
