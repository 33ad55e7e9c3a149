#include "resources.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <windows.h>
#endif

#define LARGEST_MODEL (64L << 20)

/* ASCII only, since ctype.h follows the host's locale. */
static bool starts_with(const char *text, const char *lower_case) {
  for (; *lower_case; text++, lower_case++) {
    char c = *text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text;
    if (c != *lower_case) return false;
  }
  return true;
}

static int hex_digit(char c) {
  if (c >= '0' && c <= '9') return c - '0';
  c |= 'a' - 'A';
  return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

static void decode_percents(char *text) {
  char *to = text;
  for (; *text; text++) {
    if (text[0] == '%' && hex_digit(text[1]) >= 0 && hex_digit(text[2]) >= 0) {
      *to++ = (char)(16 * hex_digit(text[1]) + hex_digit(text[2]));
      text += 2;
    } else {
      *to++ = *text;
    }
  }
  *to = 0;
}

#ifdef _WIN32
/* Hosts should send UTF-8; older ones send their code page. */
static FILE *open_encoded(const char *path) {
  int length = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, NULL, 0);
  wchar_t *wide = length > 0 ? malloc(length * sizeof *wide) : NULL;
  if (!wide) return fopen(path, "rb");
  MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, length);
  FILE *file = _wfopen(wide, L"rb");
  free(wide);
  return file;
}

/* After a URI's slashes comes a drive, a server's name, or a path on the current drive. */
static FILE *open_path(const char *path) {
  size_t slashes = strspn(path, "/");
  const char *rest = path + slashes;
  if (slashes == 0 || rest[1] == ':') return open_encoded(rest);
  FILE *file = slashes == 2 || slashes > 3 ? open_encoded(rest - 2) : NULL;
  return file ? file : open_encoded(rest - 1);
}
#else
static FILE *open_path(const char *path) { return fopen(path, "rb"); }
#endif

static FILE *open_model(const char *folder, bool decode) {
  size_t size = strlen(folder) + sizeof "/" MODEL_FILE;
  char *path = malloc(size);
  if (!path) return NULL;
  snprintf(path, size, "%s/" MODEL_FILE, folder);
  if (decode) decode_percents(path);
  FILE *file = open_path(path);
  free(path);
  return file;
}

char *read_model(const char *location, size_t *size, const char **reason) {
  bool is_uri = starts_with(location, "file:");
  if (is_uri) location += strlen("file:");
  if (is_uri && starts_with(location, "//localhost/")) location += strlen("//localhost");
  FILE *file = open_model(location, is_uri);
  /* Some importers put a path after "file:" as it is, percent signs and all. */
  if (!file && is_uri) file = open_model(location, false);
  *reason = "it is missing or may not be read";
  if (!file) return NULL;

  long length = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
  *reason = "expected a file of at most 64 MB";
  char *bytes = length >= 0 && length <= LARGEST_MODEL ? malloc((size_t)length + 1) : NULL;
  *size = (size_t)length;
  if (bytes && (fseek(file, 0, SEEK_SET) != 0 || fread(bytes, 1, *size, file) != *size)) {
    *reason = "reading it failed";
    free(bytes);
    bytes = NULL;
  }
  fclose(file);
  return bytes;
}
