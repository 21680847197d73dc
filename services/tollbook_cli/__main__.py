"""The entry point. It imports nothing until Ctrl-C can be caught."""


def start() -> None:
    try:
        from tollbook.errors import Refusal

        try:
            from tollbook_cli.main import main
        except Refusal as refusal:  # An installed regime is broken.
            raise SystemExit(f"tollbook: {refusal}") from None
        main()
    except KeyboardInterrupt:
        raise SystemExit(130) from None


if __name__ == "__main__":
    start()
