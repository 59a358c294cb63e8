package example.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.Extractor;
import io.htmlrecords.Record;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import scala.Tuple2;

class ExtractJobTest {
  private static final Path SITE = Path.of("../../example/site").toAbsolutePath().normalize();
  private static final String BASE_URL = "https://docs.example/";
  private static final String CONFIG =
      """
      {"index_name": "kettle", "start_urls": ["https://docs.example/"],
       "selectors": {"lvl0": {"selector": "//title", "type": "xpath", "global": true},
                     "lvl1": "main h1", "lvl2": "main h2", "text": "main p, main li"}}""";

  @Test
  void executorsGiveTheSameRecordsAsOneMachine() throws IOException {
    SparkConf settings = new SparkConf().set("spark.ui.enabled", "false");
    try (JavaSparkContext spark = new JavaSparkContext("local[2]", "extract", settings)) {
      String root = SITE.toUri().getPath();
      JavaPairRDD<String, byte[]> pages =
          spark
              .binaryFiles(root + "*.html," + root + "*/*.html")
              .mapToPair(file -> new Tuple2<>(url(file._1(), root), file._2().toArray()))
              .repartition(2);
      for (Extractor extractor :
          List.of(DocsExtractor.create(), DocSearchConfig.parse(CONFIG).extractor())) {
        List<Record> expected = new ArrayList<>();
        SiteRunner.create().run(Folder.open(SITE, BASE_URL), extractor::extract, expected::addAll);
        assertThat(ExtractJob.records(pages, extractor).collect())
            .isNotEmpty()
            .containsExactlyInAnyOrderElementsOf(expected);
      }
    }
  }

  private static String url(String file, String root) {
    String path = file.substring(file.indexOf(root) + root.length());
    return BASE_URL + path.replaceFirst("index\\.html$", "");
  }
}
