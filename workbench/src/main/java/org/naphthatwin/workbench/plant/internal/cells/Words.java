package org.naphthatwin.workbench.plant.internal.cells;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that plant files use for things, compared by {@link #key}. */
public enum Words {
  TIME(
      "time t timestamp date datetime dateandtime timeutc utc localtime sampletime sampledate sampled sampledat sampledon sampleddate datesampled sampledatetime samplingtime samplingdate collected collectiondate collectiontime elapsed elapsedtime ts tarih zaman saat datum zeit fecha hora"),
  LABEL(
      "day days run case label sample sampleid id no row index point gün component components species compound parameter property"),
  NAME(
      "tag tagname tagid name point pointname item itemid variable signal nodeid component species analyte compound parameter property test analysis"),
  VALUE("value val pv result reading average avg mean"),
  UNIT(
      "unit units uom engunits engunit eu unitsabbreviation unitabbreviation engineeringunits engineeringunit unitofmeasure unitsofmeasure unitofmeasurement resultunit resultunits valueunit valueunits"),
  QUALITY("quality qual q opcquality dataquality qualitycode"),
  STATUS("status statuscode"),
  GOOD("good isgood valid isvalid"),
  QUESTIONABLE(
      "questionable isquestionable bad isbad invalid suspect issuspect uncertain isuncertain"),
  /** Heads a column that says where each row's sample was taken. */
  POINT(
      "samplepoint samplingpoint samplept samplelocation samplinglocation samplesource samplestream location stream streamname train"),
  /** Heads a column that varies from row to row without telling of another place. */
  REMARK(
      "comment comments remark remarks note notes description descriptor analyst operator user enteredby approvedby method testmethod instrument id sampleid sampleno samplenumber labid limsid substituted annotated annotation annotations shift"),
  CONFIDENCE("confidence conf"),
  FEED("feed charge inlet naphtha feedstock combinedfeed feedanalysis"),
  PRODUCT("product prod lab outlet effluent isomerate reformate productanalysis"),
  /** What a title says beside the name of its stream. */
  OF_TITLE("gc pona piona dha analysis analyses composition sample stream reactor lab naphtha"),
  OCTANE("ron mon"),
  SUMMARY("total totals sum average avg mean median min minimum max maximum stdev stddev count"),
  BELOW_DETECTION("nd notdetected nondetect bdl bld lod loq trace traces tr nil"),
  BAD(
      "iotimeout badinput nodata shutdown intfshut calcfailed na nan null none bad badvalue commfail ptcreated scanoff configure overrange underrange error infinity inf value div0 ref num name");

  @SuppressWarnings("ImmutableEnumChecker") // The set is unmodifiable.
  private final Set<String> keys;

  Words(String words) {
    keys = Stream.of(words.split(" ", -1)).collect(Collectors.toUnmodifiableSet());
  }

  public Set<String> keys() {
    return keys;
  }

  public boolean has(String text) {
    return keys.contains(key(text));
  }

  /** Only the letters, digits and pluses, in lower case. */
  public static String key(String text) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      // Under a Turkish locale, changing case turns i into İ and I into ı.
      char c = text.charAt(i) == 'İ' || text.charAt(i) == 'ı' ? 'i' : text.charAt(i);
      if (Character.isLetterOrDigit(c) || c == '+') {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }
}
