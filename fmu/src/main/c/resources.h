/* Reads the encoded model from the FMU's resources folder. */
#ifndef NTWIN_RESOURCES_H
#define NTWIN_RESOURCES_H

#include <stddef.h>

#define MODEL_FILE "model.bin"

/* Takes a file URI or a path, in UTF-8. Gives bytes for the caller to free, or NULL and a reason. */
char *read_model(const char *location, size_t *size, const char **reason);

#endif
