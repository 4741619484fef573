// Counts the changes to PostgreSQL's catalog that may alter what a role can see.
#pragma once

#include <stdint.h>

void watch_rights(void);
uint64_t rights_version(void);
