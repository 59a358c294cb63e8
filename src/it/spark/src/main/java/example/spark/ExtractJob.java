package example.spark;

import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;

/** Extraction on a cluster. The extractor travels to the executors in the closure. */
public final class ExtractJob {
  private ExtractJob() {}

  public static JavaRDD<Record> records(
      JavaPairRDD<String, byte[]> bytesByUrl, Extractor extractor) {
    return bytesByUrl.flatMap(page -> extractor.extract(Page.of(page._1(), page._2())).iterator());
  }
}
