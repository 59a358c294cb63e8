package io.htmlrecords.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertPathBuilderException;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** How servers are reached: through which proxy, and trusting which certificates. Immutable. */
public final class Network {
  private final Map<String, URI> proxyByScheme = new HashMap<>();
  private final List<String> direct;
  private final @Nullable SSLContext tls;

  /**
   * Reads the proxy variables, and a PEM file whose certificates are trusted beside Java's own.
   *
   * @throws IllegalArgumentException naming the variable or the file that is wrong
   */
  public Network(Map<String, String> environment, @Nullable Path certificates) {
    for (String scheme : List.of("http", "https")) {
      String written = variable(environment, scheme + "_proxy");
      if (!written.isEmpty()) {
        proxyByScheme.put(scheme, proxy(scheme + "_proxy", written));
      }
    }
    direct = Words.split(Ascii.toLowerCase(variable(environment, "no_proxy")).replace(',', ' '));
    tls = certificates == null ? null : trusting(certificates);
  }

  private static String variable(Map<String, String> environment, String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(Ascii.toUpperCase(name), ""))
        .strip();
  }

  /** The value is never quoted: it may hold a password. */
  private static URI proxy(String name, String written) {
    String url = written.contains("://") ? written : "http://" + written;
    checkArgument(
        url.matches(
            "http://([\\w.~%!$&'()*+,;=:-]+@)?([A-Za-z\\d.-]+|\\[[\\p{XDigit}:]+])(:\\d{1,5})?/?"),
        "%s must be like http://host:port",
        name);
    return URI.create(url);
  }

  private static SSLContext trusting(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      List<Certificate> trusted =
          new ArrayList<>(CertificateFactory.getInstance("X.509").generateCertificates(in));
      checkArgument(!trusted.isEmpty(), "%s: holds no certificate", file);
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init((KeyStore) null);
      trusted.addAll(
          List.of(((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers()));
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (int i = 0; i < trusted.size(); i++) {
        store.setCertificateEntry("trusted-" + i, trusted.get(i));
      }
      trust.init(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (IOException e) {
      throw new IllegalArgumentException(Problems.describe(file.toString(), e), e);
    } catch (GeneralSecurityException e) {
      throw new IllegalArgumentException(file + ": is not a file of PEM certificates", e);
    }
  }

  /** A client that follows no redirect. */
  public HttpClient.Builder client() {
    // Over plain http, HTTP/2's upgrade request confuses small development servers.
    HttpClient.Builder client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
    Optional.ofNullable(tls).ifPresent(client::sslContext);
    return proxyByScheme.isEmpty() ? client : client.proxy(new Selection());
  }

  /** A request with the proxy's credentials, which the client gives to the proxy alone. */
  public HttpRequest.Builder request(URI url) {
    URI proxy = proxyFor(url);
    HttpRequest.Builder request = HttpRequest.newBuilder(url);
    return proxy == null || proxy.getUserInfo() == null
        ? request
        : request.header("Proxy-Authorization", basic(proxy.getUserInfo()));
  }

  public static String basic(String userAndPassword) {
    return "Basic " + Base64.getEncoder().encodeToString(userAndPassword.getBytes(UTF_8));
  }

  /** Plain words for a request that got no answer. */
  public static String describe(IOException failure) {
    Throwable root = Throwables.getRootCause(failure);
    if (failure instanceof ConnectException) {
      return root instanceof UnresolvedAddressException ? "unknown host" : "cannot connect";
    }
    return root instanceof CertPathBuilderException
        ? "its certificate is not trusted; give the authority's PEM file with --ca-cert (trust)"
        : Problems.describe(failure);
  }

  private @Nullable URI proxyFor(URI url) {
    String host = Urls.host(url.toString());
    boolean isDirect =
        Urls.isLoopback(url.toString())
            || direct.stream()
                .map(name -> name.replaceFirst("^\\*?\\.", ""))
                .anyMatch(
                    name ->
                        name.equals("*")
                            || ("." + host).endsWith("." + name)
                            || name.equals(host + ":" + url.getPort()));
    return isDirect ? null : proxyByScheme.get(url.getScheme());
  }

  private final class Selection extends ProxySelector {
    @Override
    public List<Proxy> select(URI url) {
      URI proxy = proxyFor(url);
      return List.of(
          proxy == null
              ? Proxy.NO_PROXY
              : new Proxy(
                  Proxy.Type.HTTP,
                  new InetSocketAddress(
                      proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort())));
    }

    @Override
    public void connectFailed(URI url, SocketAddress proxy, IOException failure) {}
  }
}
