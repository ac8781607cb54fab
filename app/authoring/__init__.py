"""An instructor's own profile: starting it, copying into it, editing, linting and comparing it."""
