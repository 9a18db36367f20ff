// Reads messages with GMime as `readWhole` does: every field, the addresses, and the content of every leaf.
// It takes a file of messages, each after its size in four bytes. For each line on stdin it reads them all once.
#include <gmime/gmime.h>
#include <stdio.h>
#include <string.h>

static size_t total;

static void read_part(GMimeObject *parent, GMimeObject *part, gpointer unused) {
  if (!GMIME_IS_PART(part) || !g_mime_part_get_content(GMIME_PART(part))) return;
  if (GMIME_IS_TEXT_PART(part)) {
    char *text = g_mime_text_part_get_text(GMIME_TEXT_PART(part));
    if (text) total += text[0];
    g_free(text);
    return;
  }
  GMimeStream *content = g_mime_stream_mem_new();
  total += g_mime_data_wrapper_write_to_stream(g_mime_part_get_content(GMIME_PART(part)), content);
  g_object_unref(content);
}

static void read_message(const char *bytes, size_t size) {
  GMimeStream *stream = g_mime_stream_mem_new_with_buffer(bytes, size);
  GMimeParser *parser = g_mime_parser_new_with_stream(stream);
  GMimeMessage *message = g_mime_parser_construct_message(parser, NULL);
  if (message) {
    GMimeHeaderList *fields = g_mime_object_get_header_list(GMIME_OBJECT(message));
    for (int index = 0; index < g_mime_header_list_get_count(fields); index++) {
      total += g_mime_header_get_value(g_mime_header_list_get_header_at(fields, index)) != NULL;
    }
    total += internet_address_list_length(g_mime_message_get_from(message));
    if (g_mime_message_get_mime_part(message)) g_mime_message_foreach(message, read_part, NULL);
    g_object_unref(message);
  }
  g_object_unref(parser);
  g_object_unref(stream);
}

int main(int count, char **arguments) {
  char *file;
  gsize length;
  char line[8];
  if (count < 2 || !g_file_get_contents(arguments[1], &file, &length, NULL)) return 2;
  g_mime_init();
  while (fgets(line, sizeof line, stdin)) {
    guint32 size;
    for (gsize at = 0; at < length; at += sizeof size + size) {
      memcpy(&size, file + at, sizeof size);
      read_message(file + at + sizeof size, size);
    }
    printf("%zu\n", total);
    fflush(stdout);
  }
  return 0;
}
