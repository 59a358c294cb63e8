package io.htmlrecords.cli.option;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.Page;
import io.htmlrecords.cli.output.PageLines;
import io.htmlrecords.format.internal.JsonSplitter;
import io.htmlrecords.helper.ArticleHelper;
import io.htmlrecords.helper.CodeHelper;
import io.htmlrecords.helper.PageHelper;
import io.htmlrecords.helper.ProductHelper;
import io.htmlrecords.helper.SplitHelper;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.selector.Exclusions;
import io.htmlrecords.internal.selector.Query;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the helper that {@code --helper} names on each page. */
final class HelperJob implements Function<Page, PageLines<byte[]>> {
  private interface Helper {
    List<Map<String, @Nullable Object>> apply(Page page, Consumer<String> warnings);
  }

  private final String name;
  private final Helper helper;
  private final Exclusions exclusions;
  private final Map<String, @Nullable Object> fields;
  private final @Nullable Integer maxBytes;

  HelperJob(String name, ExtractionOptions options, @Nullable Integer maxBytes) {
    checkArgument(maxBytes == null || maxBytes > 0, "--max-record-bytes must be positive");
    this.name = name;
    this.maxBytes = maxBytes;
    this.fields = options.fieldValues();
    this.exclusions =
        new Exclusions(options.reading.exclusions.stream().<Query>map(CssQuery::compile).toList());
    this.helper = helper(options.content);
  }

  private Helper helper(@Nullable String content) {
    switch (name) {
      case "article", "product" -> {
        checkArgument(content == null, "--helper %s takes no --content", name);
        return name.equals("article")
            ? (page, warnings) ->
                ArticleHelper.create().extract(page, warnings).stream().map(a -> a.toMap()).toList()
            : (page, warnings) ->
                ProductHelper.create().extract(page, warnings).stream()
                    .map(p -> p.toMap())
                    .toList();
      }
      case "page" -> {
        PageHelper whole = PageHelper.create().withContent(requireNonNullElse(content, "body"));
        return (page, warnings) -> List.of(whole.extract(page).toMap());
      }
      case "code" -> {
        CodeHelper code = CodeHelper.create().withTag(requireNonNullElse(content, "pre"));
        return (page, warnings) -> code.extract(page).stream().map(s -> s.toMap()).toList();
      }
      case "split" -> {
        SplitHelper split =
            SplitHelper.create()
                .withElements(requireNonNullElse(content, "body"))
                .withOrderingAttributeName("part")
                .withMaxRecordBytes(requireNonNullElse(maxBytes, 10_000));
        return (page, warnings) -> split.extract(page, baseRecord(page));
      }
      default ->
          throw new IllegalArgumentException(
              "Unknown helper \"" + name + "\"; choose article, product, page, code or split");
    }
  }

  private Map<String, @Nullable Object> baseRecord(Page page) {
    Map<String, @Nullable Object> base = new LinkedHashMap<>();
    base.put("url", page.url());
    base.put("title", PageMeta.of(page.document()).title());
    base.putAll(fields);
    return base;
  }

  @Override
  public PageLines<byte[]> apply(Page read) {
    // The tree is this run's own, so it may be changed.
    Page page = read.parsed();
    exclusions.removeFrom(page.document());
    List<String> warnings = new ArrayList<>(page.warnings());
    List<byte[]> lines = new ArrayList<>();
    for (Map<String, @Nullable Object> result : helper.apply(page, warnings::add)) {
      Map<String, @Nullable Object> record = new LinkedHashMap<>(result);
      fields.forEach(record::putIfAbsent);
      withinLimit(page, record).forEach(part -> lines.add(Json.bytes(part)));
    }
    boolean isOtherKind = lines.isEmpty() && (name.equals("article") || name.equals("product"));
    return new PageLines<>(page.url(), lines, isOtherKind ? "with no " + name : null, warnings);
  }

  private List<Map<String, @Nullable Object>> withinLimit(
      Page page, Map<String, @Nullable Object> record) {
    if (maxBytes == null || Json.bytes(record).length <= maxBytes) {
      return List.of(record);
    }
    String key = name.equals("product") ? "description" : "content";
    return JsonSplitter.split(
        page.url(),
        Objects.toString(record.get(key), ""),
        maxBytes,
        (piece, number) -> {
          Map<String, @Nullable Object> part = new LinkedHashMap<>(record);
          part.put(key, piece);
          part.computeIfPresent("objectID", (k, id) -> number == 0 ? id : id + "#" + number);
          return part;
        });
  }
}
