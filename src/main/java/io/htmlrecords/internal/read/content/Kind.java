package io.htmlrecords.internal.read.content;

/**
 * What sort of page it is, which decides what is content: comments are a thread's, but not a
 * story's.
 */
public enum Kind {
  MANUAL,
  ARTICLE,
  THREAD,
  PRODUCT,
  LISTING,
  /** A home page, a company's page or the like. */
  GENERAL
}
