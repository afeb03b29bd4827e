"""CoupVisor's Discord bot and command line. Every module in here is internal, but for `bot.app.create_bot`."""
