//! Folders, archives, addresses, and files whose names say nothing.
