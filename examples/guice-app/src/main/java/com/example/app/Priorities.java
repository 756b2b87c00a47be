package com.example.app;

import java.util.List;

/** The application's own settings: the names of its boilers, the most important first. */
record Priorities(List<String> boilers) {}
