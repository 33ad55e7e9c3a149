package org.naphthatwin.workbench.internal.findings;

import java.util.List;

/** What a study found, for a command, a workbook or a page to show. */
public interface Findings {
  Document document();

  /** What deserves caution, and what gave no result. */
  List<Notice> notices();
}
