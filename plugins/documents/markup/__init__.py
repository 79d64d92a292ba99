"""What the document plugins share: zip containers, XML scanning and escaped markers."""
