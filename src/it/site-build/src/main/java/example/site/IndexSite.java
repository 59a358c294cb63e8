package example.site;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Extractor;
import io.htmlrecords.check.CheckResult;
import io.htmlrecords.check.SiteCheck;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.index.Publication;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks a generated site and indexes it. Arguments: its folder, its URL, the index's folder. */
public final class IndexSite {
  private IndexSite() {}

  public static void main(String[] args) throws IOException {
    Path site = Path.of(args[0]);
    Extractor docs = DocsExtractor.create();
    CheckResult check = SiteCheck.builder(docs).build().run(Folder.open(site, args[1]));
    if (check.hasErrors()) {
      throw new IOException("The site is not fit to index: " + check.problems());
    }
    List<ObjectNode> records = new ArrayList<>();
    RunSummary run =
        SiteRunner.create()
            .run(
                Folder.open(site, args[1]),
                page -> RecordFormat.RECORDS.toJson(docs.extract(page)),
                records::addAll);
    Publication publication = Publication.builder(records).complete(run.isComplete()).build();
    System.out.println(SearchIndex.local(Path.of(args[2])).publish(publication));
  }
}
