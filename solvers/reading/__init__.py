"""Reading what students type. Nothing here evaluates text as code."""
